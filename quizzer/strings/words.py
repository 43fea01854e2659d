"""Why an expression has no value."""

from quizzer.language import Phrase

UNFINISHED = Phrase(
    "式子没有写完，请检查是否缺少参数或右括号。", "it ends too soon; an argument or a closing bracket is missing."
)
UNEXPECTED = Phrase("第 {at} 个字符处不应出现“{token}”。", '"{token}" is out of place at character {at}.')
OPEN_QUOTE = Phrase("第 {at} 个字符处的引号没有配对。", "the quote at character {at} is never closed.")
TOO_DEEP = Phrase("嵌套超过了上限 {limit} 层。", "it is nested deeper than the limit of {limit} levels.")
TOO_LONG = Phrase(
    "中间结果的长度超过了上限 {limit:,}。", "a value in it is longer than the limit of {limit:,} characters."
)
BIG_NUMBER = Phrase("整数超过了上限 {limit} 位。", "a number is longer than the limit of {limit} digits.")
UNKNOWN = Phrase("没有 {name} 这种运算。可用的有：{known}。", "there is no operation {name}. Use one of: {known}.")
ARITY = Phrase(
    "应写作 {name}({parameters})，这里却有 {count} 个参数。",
    "{name}({parameters}) is given {count:argument|arguments}.",
)
UNDEFINED = Phrase(
    "变量 {name} 没有值。请用 let 给出；若是串常量，请加引号。",
    "the variable {name} is not set. Give it with let, or put quotes round a string.",
)
SUM_TYPE = Phrase("+ 和 - 只能用于整数，串的联接请用 Concat。", "+ and - need integers; use Concat to join strings.")
NEEDS_STRING = Phrase(
    "{name}({parameters}) 的参数 {parameter} 应是串。", "in {name}({parameters}), {parameter} must be a string."
)
NEEDS_INTEGER = Phrase(
    "{name}({parameters}) 的参数 {parameter} 应是整数。", "in {name}({parameters}), {parameter} must be an integer."
)
EMPTY_T = Phrase("不满足 {name} 的初始条件：T 不能是空串。", "a precondition of {name} is broken: T must not be empty.")
PRECONDITION = Phrase(
    "不满足 {name} 的初始条件：串长为 {n}，要求 {low} <= {what} <= {high}，而 {what} = {value}。",
    "a precondition of {name} is broken: on a string of length {n} it needs {low} <= {what} <= {high}, but {what} = {value}.",
)
