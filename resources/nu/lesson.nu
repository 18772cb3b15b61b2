def __tidepool_judged [value: any] { __tidepool_portable $value 200 }

# In a record, the value is not passed on to externals as a variable.
def --env __tidepool_answer [] {
    let value = $in
    $env.__TIDEPOOL_ANSWER = {value: $value}
}

def __tidepool_answered [] {
    let value = $env.__TIDEPOOL_ANSWER?.value?
    let judged = (__tidepool_judged $value)
    # Some versions keep a closure's error inside the list, until that is shown.
    if $judged.nuon == null and $judged.typeName =~ '^(list|table)' {
        $value | table | ignore
    }
    __tidepool_report {kind: "answered", answer: $judged}
}

def __tidepool_expect [expected: any, label?: string] {
    let actual = $in
    # Some versions refuse to compare values of different types.
    if (try { $actual == $expected } catch { false }) { return }
    __tidepool_report {
        kind: "mismatch"
        label: $label
        expected: (__tidepool_judged $expected)
        actual: (__tidepool_judged $actual)
    }
    error make --unspanned {msg: "__tidepool_mismatch"}
}
