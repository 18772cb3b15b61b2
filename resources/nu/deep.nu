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

# Reports what `debug profile` found, and ends with the script's exit code.
def __tidepool_finish [rows: list] {
    let report = {
        rows: ($rows | first $__TIDEPOOL_MAX_ROWS | select depth span.start span.end duration_ms instruction | to tsv --noheaders)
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
