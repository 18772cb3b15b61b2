# Added by Tidepool: says on standard error how long the block before this one took.
def --env __tidepool_mark [block: int] {
    if $env.__tidepool_started? != null {
        let before = ($__tidepool_blocks | get ($block - 1) | first)
        print --stderr $"# ((date now) - $env.__tidepool_started), ($before)"
    }
    if $block < ($__tidepool_blocks | length) {
        print --stderr --no-newline ($__tidepool_blocks | get $block | last)
    }
    $env.__tidepool_started = (date now)
}

def __tidepool_end [block: int] {
    let value = $in
    __tidepool_mark $block
    $value
}
