# Runs one file's tests in turn. It has to work on every Nushell from 0.91, and is read before the
# tests, whose file may define a `print` or an `exit` of its own.

# Ends a step on both streams, so that what was printed since the last mark is known to be its own.
def __tidepool_step [report: record] {
    let mark = $"\u{1e}($__TIDEPOOL_KEY)"
    print --no-newline $"($mark)($report | to json --raw)\n"
    print --no-newline --stderr $"($mark)\n"
}

def __tidepool_describe [error: any] {
    # Before 0.98, an external's failure is caught without an error.
    if $error == null { return {msg: "An external command failed."} }
    if $error.rendered? != null { return {msg: $error.msg, rendered: $error.rendered} }
    {msg: $error.msg, debug: $error.debug, files: (view files | select filename start end)}
}

def __tidepool_before [hooks: list, context: record] {
    mut merged = $context
    for hook in $hooks {
        let known = $merged
        let outcome = try {
            {value: ($known | do $hook.run)}
        } catch {|error|
            {error: (__tidepool_describe $error)}
        }
        if $outcome.error? != null { return {context: $known, error: $outcome.error, hook: $hook.name} }
        let value = if $outcome.value == null { {} } else { $outcome.value }
        let type = $value | describe
        if not ($type | str starts-with record) {
            let msg = $"It must return a record or nothing, not ($type)."
            return {context: $known, error: {msg: $msg}, hook: $hook.name}
        }
        $merged = ($known | merge $value)
    }
    {context: $merged}
}

def __tidepool_call [work: closure, context: any] {
    # As a statement of its own it is run to its end, however lazy, and an external's failure counts.
    try {
        $context | do $work
        {}
    } catch {|error|
        {error: (__tidepool_describe $error)}
    }
}

# Every hook runs, and the first failure is reported.
def __tidepool_after [hooks: list, context: record] {
    mut failures = []
    for hook in $hooks {
        let outcome = __tidepool_call $hook.run $context
        if $outcome.error? != null {
            $failures = ($failures | append {error: $outcome.error, hook: $hook.name})
        }
    }
    $failures | append {} | first
}

def __tidepool_compare [example: closure, expected: any] {
    try {
        let actual = do $example
        # Some versions refuse to compare values of different types.
        if (try { $actual == $expected } catch { false }) { {} } else {
            let show = {|value| try { $value | to nuon } catch { $value | debug } }
            {expected: (do $show $expected), actual: (do $show $actual)}
        }
    } catch {|error|
        {error: (__tidepool_describe $error)}
    }
}

def __tidepool_test [test: record, suite: record, shared: record] {
    let before = __tidepool_before $suite.before-each $shared
    if $before.error? != null { return ($before | reject context) }
    let outcome = if "expected" in ($test | columns) {
        __tidepool_compare $test.run $test.expected
    } else {
        __tidepool_call $test.run (if $suite.has-context { $before.context } else { null })
    }
    let after = __tidepool_after $suite.after-each $before.context
    if ($outcome | columns | is-empty) { $after } else { $outcome }
}

def __tidepool_suite [suite: record] {
    __tidepool_step {}
    $env.NU_TEST_SUITE_NAME = $suite.name
    let before = __tidepool_before $suite.before-all {}
    __tidepool_step ($before | reject context)
    if $before.error? == null {
        for test in $suite.tests {
            $env.NU_TEST_NAME = $test.name
            let start = date now
            let outcome = __tidepool_test $test $suite $before.context
            __tidepool_step ($outcome | insert ms (((date now) - $start) / 1ms))
        }
        $env.NU_TEST_NAME = null
        __tidepool_step (__tidepool_after $suite.after-all $before.context)
    }
    # Nushell would go on to call a `main` that the tests' file defines.
    exit 0
}
