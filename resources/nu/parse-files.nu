# Has Nushell parse files without running them. Each gets a process of its own, since only
# `--ide-ast` shows the inside of blocks on every version, and since the parser can crash.

def __tidepool_ask [path: string, flags: list<string>] {
    do --ignore-errors { ^$nu.current-exe --no-config-file ...$flags $path } | complete
}

def __tidepool_parse_file [file: record, libraries: list<string>] {
    # A file in another encoding, or one that has changed since, is parsed from a copy of its text.
    let is_same = (try { (open --raw $file.path | into binary) == ($file.text | into binary) } catch { false })
    let path = (if $is_same { $file.path } else { $env.TMPDIR | path join $"parsed-($file.index).nu" })
    if not $is_same { $file.text | save --force --raw $path }
    # Older versions look for imports in the working folder.
    let folder = ($file.path | path dirname)
    if ($folder | path exists) { cd $folder }
    let include = [--include-path ([$folder] | append $libraries | str join (char record_separator))]
    let parsed = (__tidepool_ask $path ($include | append [--ide-ast]))
    let is_sound = ($parsed.exit_code == 0 and $is_same and (try { nu-check $path } catch { false }))
    let check = (if $is_sound { "" } else { __tidepool_ask $path ($include | append [--ide-check "1000"]) | get stdout })
    let tokens = (try {
        $parsed.stdout | from json | each {|token| [$token.shape $token.span.start $token.span.end $token.content] }
    } catch { null })
    {index: $file.index, tokens: (if $parsed.exit_code == 0 { $tokens } else { null }), check: $check}
}

def __tidepool_parse_files [request: string] {
    let request = (open --raw $request | from json)
    let reports = ($request.files | par-each {|file| __tidepool_parse_file $file $request.libraries | to json --raw })
    for report in $reports { print $"__tidepool_parsed ($report)" }
}
