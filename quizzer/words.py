"""What every layer may have to say: of files, and of bad arguments."""

from quizzer.language import Phrase

EXISTS = Phrase("{path} 已存在。如需覆盖，请加 --force。", "{path} already exists. Add --force to replace it.")
IS_FOLDER = Phrase("{path} 是文件夹，请给出文件名。", "{path} is a folder; give a file's name.")
NO_FOLDER = Phrase("文件夹 {path} 不存在。", "The folder {path} does not exist.")
CANNOT_WRITE = Phrase("无法写入 {path}：{reason}。", "Cannot write {path}: {reason}.")
IN_USE = Phrase(
    "无法写入 {path}：{reason}。若它已在其他程序中打开，请先关闭。",
    "Cannot write {path}: {reason}. If it is open in another program, close it first.",
)
NOT_PUT_BACK = Phrase(
    "有文件未能写入，而 {path} 已被覆盖且无法还原。它原来的内容保存在 {old}。",
    "Not every file could be written, and {path} could not be put back. What it held is kept in {old}.",
)
NOT_REMOVED = Phrase(
    "有文件未能写入，而已写出的 {path} 无法删除，请勿使用。",
    "Not every file could be written, and the new {path} could not be removed. Do not use it.",
)

NOT_ONE_OF = Phrase("{name} 不能是“{value}”。可用的有：{words}。", '{name} cannot be "{value}". Use one of: {words}.')
WRONG_TYPE = Phrase("{name} 应为 {wanted}，而不是 {value}。", "{name} must be {wanted}, not {value}.")
IS_SOURCE = Phrase(
    "{path} 是要读取的文件，不能覆盖。请另取一个文件名。",
    "{path} is one of the files being read. Write to another name.",
)
