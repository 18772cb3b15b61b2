# Written by `tidepool install`. In your own shell: overlay use .nu-env/activate.nu

export const NU_LIB_DIRS = [__MODULES__]
export const NU_PLUGIN_DIRS = [__BIN__]

export-env {
    # Older versions of Nushell look only at the variable, not at the constant.
    $env.NU_LIB_DIRS = ($env.NU_LIB_DIRS? | default [] | prepend __MODULES__ | uniq)
    let path = if "Path" in ($env | columns) { "Path" } else { "PATH" }
    load-env { $path: ($env | get $path | split row (char esep) | prepend __BIN__ | uniq) }
}

# The project's own Nushell, with its modules and plugins
export alias nu = ^__NU__ __FLAGS__

# Leave the project's environment
export alias deactivate = overlay hide activate
