# Written by `tidepool install`. A shell on it: nu --config .nu-env/config.nu

const NU_LIB_DIRS = [__MODULES__]
const NU_PLUGIN_DIRS = [__BIN__]
$env.NU_LIB_DIRS = [__MODULES__]
