alias __tidepool_profile = debug profile

# No block has this number: the script is over, and the time from here on is the profiler's own.
def __tidepool_end [] {
    __tidepool_mark 999998
}

def __tidepool_fail [error: record] {
    __tidepool_end
    # A failed external has said what it had to say.
    if $error.exit_code? == null { print --stderr $"Error: ($error.rendered | str replace --regex '^Error: ' '')" }
    $error.exit_code? | default 1 | into string | save --force $"($env.TMPDIR)/.tidepool-exit-code"
}

# Too many rows lose their deepest levels, so that every block keeps its outer calls.
def __tidepool_outermost [rows: list] {
    if ($rows | length) <= $__TIDEPOOL_MAX_ROWS { return $rows }
    mut kept = 0
    mut deepest = 2
    for level in ($rows.depth | uniq --count | sort-by value) {
        $kept += $level.count
        if $kept <= $__TIDEPOOL_MAX_ROWS and $level.value > $deepest { $deepest = $level.value }
    }
    let limit = $deepest
    $rows | where depth <= $limit | first $__TIDEPOOL_MAX_ROWS
}

# Reports what `debug profile` found, and ends with the script's exit code.
def __tidepool_finish [rows: list] {
    let report = {
        rows: (__tidepool_outermost $rows | select depth span.start span.end duration_ms instruction | to tsv --noheaders)
        isCut: (($rows | length) > $__TIDEPOOL_MAX_ROWS)
        builtIns: (scope commands | where type != custom | get name)
        files: (view files | where filename =~ '\.nu$|^/' and size < 1000000 | each {|file| {
            path: $file.filename
            start: $file.start
            text: (view span $file.start $file.end)
        } })
    }
    $"__tidepool_deep ($report | to json --raw)\n" | save --append --raw $__TIDEPOOL_REPORTS
    exit (try { open $"($env.TMPDIR)/.tidepool-exit-code" | into int } catch { 0 })
}
