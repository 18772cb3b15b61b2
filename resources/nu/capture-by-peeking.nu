# Reports what passes through it. `fate` is what becomes of that afterwards: it is "dropped",
# "printed" or "piped" on. Only what would be printed is cut short; the rest runs to its end.
def __tidepool_capture [id: string, fate: string] {
    peek ($__TIDEPOOL_MAX_ROWS + 1) | metadata access {|metadata|
        if $metadata.peek.type == "byte stream" {
            # An external's output belongs in the terminal. Collecting it raises its failure.
            if $fate == "dropped" { let _ = (tee { print --raw --no-newline } | collect) } else { do {||} }
        } else if $metadata.peek.type != "list" and $metadata.peek.stream {
            # Streamed text and bytes print differently once they are collected.
            tee { __tidepool_keep $id $in }
        } else if $metadata.peek.type != "list" {
            let value = $in
            let is_long = $metadata.peek.type == "range" and $fate == "printed" and ($value | take ($__TIDEPOOL_MAX_ROWS + 1) | length) > $__TIDEPOOL_MAX_ROWS
            let kept = if $is_long { $value | take ($__TIDEPOOL_MAX_ROWS + 1) } else { $value }
            __tidepool_keep $id $kept
            if $is_long { __tidepool_cut $kept } else { $kept }
        } else if $fate == "printed" and ($metadata.peek.value | length) > $__TIDEPOOL_MAX_ROWS {
            __tidepool_keep $id $metadata.peek.value
            __tidepool_cut $metadata.peek.value
        } else {
            # An argument is the one place where code can run without taking the pipeline's input.
            do (__tidepool_keep $id $metadata.peek.value; {||})
        }
    }
}
