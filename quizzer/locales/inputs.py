"""Inputs that make no sense."""

WORDS = {
    "missing": ("缺少 {name}，请补上。", "{name} is missing; add it."),
    "unknown": ("此题型没有 {name} 这一项。{mend}", "This kind has no input called {name}. {mend}"),
    "unknown-kind": ("没有“{value}”这种题型。{mend}", 'There is no kind called "{value}". {mend}'),
    "written-kind": (
        "{value} 是题库中的文字题，不能自动求解。",
        "{value} is a written kind: it comes from a bank and has no solver.",
    ),
    "did-you-mean": ("是否应为 {name}？", "Did you mean {name}?"),
    "one-of": ("可用的有：{names}。", "Use one of: {names}."),
    "empty": ("{name} 不能是空串，至少应有一个字符。", "{name} is empty; it needs at least one character."),
    "not-string": (
        "{name} 应是一个串；含有 [ ] 或 {{ }} 时请加引号。",
        "{name} must be one string; put it in quotes if it has [ ] or {{ }}.",
    ),
    "too-long": (
        "{name} 的长度为 {length:,}，超过了上限 {limit:,}。",
        "{name} has length {length:,}; the limit is {limit:,}.",
    ),
    "invisible": (
        "{name} 的第 {at} 个字符是不可见字符 {code}，请删去。",
        "Character {at} of {name} is the invisible character {code}; remove it.",
    ),
    "not-integer": ("{name} 应是整数，而不是“{value}”。", '{name} must be a whole number, not "{value}".'),
    "too-big": ("{name} 太大，上限是 {limit} 位数。", "{name} is too large; the limit is {limit} digits."),
    "too-small": ("{name} 为 {value}，但至少应为 {least}。", "{name} is {value}, but must be at least {least}."),
    "not-one-of": ("{name} 不能是“{value}”。可用的有：{words}。", '{name} cannot be "{value}". Use one of: {words}.'),
    "not-table": ("{name} 应是一行整数，如 0 1 1 2 3。", "{name} must be a row of whole numbers, such as 0 1 1 2 3."),
    "not-variables": (
        "{name} 应给出变量名及其值：命令行写作 --let s=VALUE，题库中写作 let: {{s: VALUE}}。",
        "{name} must name variables and their values: --let s=VALUE, or in a bank let: {{s: VALUE}}.",
    ),
    "out-of-range": (
        "{name} = {value} 超出范围：位置从 {base} 开始编号时，应在 {low} 到 {high} 之间。",
        "{name} = {value} is out of range: with positions from {base} it must be between {low} and {high}.",
    ),
    "wrong-type": ("{name} 应为 {wanted}，而不是 {value}。", "{name} must be {wanted}, not {value}."),
    "no-key": (
        "这道文字题没有 {name}，无法判分。请用带答案的导出文件。",
        "This written question has no {name} to mark by. Use an export that carries the answers.",
    ),
}
