"""What the practice page says. Its script fills the fields of SAYS."""

from quizzer.language import Phrase
from quizzer.questions import words as question_words

SELF_MARKS = Phrase("我的程序与参考答案功能相同,有出入", "Mine does the same,Mine does not")
CHECK = Phrase("提交", "Check")
HINT = Phrase("提示", "Hint")
SOLUTION = Phrase("答案与解析", "Answer and solution")
ANSWER = Phrase("你的答案", "Your answer")
BUTTONS = {
    "back": Phrase("上一题", "Back"),
    "another": Phrase("再来一道", "Another like it"),
    "finish": Phrase("小结", "Summary"),
    "next": Phrase("下一题", "Next"),
    "redo": Phrase("重做错题", "Redo the ones I missed"),
    "restart": Phrase("清除记录，重新开始", "Clear and start again"),
}
SAYS = {
    "correct": Phrase("回答正确。", "Correct."),
    "partial": Phrase("部分正确，得分率 {percent}%。", "Partly right: {percent}% of the marks."),
    "wrong": Phrase("回答错误。", "Not right."),
    "shown": Phrase("已查看答案，本题不计分。", "You saw the answer, so it does not score."),
    "open": Phrase("未作答", "Unanswered"),
    "unreadable": Phrase("无法识别，请重新输入。", "That could not be read; try again."),
    "cells": Phrase("请在每格中填一个整数。", "Put a whole number in each box."),
    "choice": Phrase("请先选择答案。", "Pick an answer first."),
    "right": Phrase("正确答案", "right"),
    "work": Phrase("分步作答", "Work it step by step"),
    "tryWork": Phrase("分步做一遍，可以找出错因，不影响得分。", "Work it to find the cause. The score stays."),
    "worked": Phrase("分步作答，做对了 {percent}% 的步骤。", "Worked, with {percent}% of the steps right."),
    "showStep": Phrase("看这一步", "Show this step"),
    "leave": Phrase("回到题目", "Back to the question"),
    "stepsRight": Phrase("共 {count} 步，做对 {right} 步。", "Steps right: {right} of {count}. "),
    "firstWrong": question_words.FIRST_WRONG_WAS,
    "fromFirstWrong": question_words.FROM_FIRST_WRONG,
    "step": question_words.STEP_OF,
    "stepRight": question_words.STEP_RIGHT,
    "stepWrong": question_words.STEP_WRONG,
    "yes": Phrase("是", "yes"),
    "no": Phrase("否", "no"),
    "summary": Phrase(
        "共 {count} 题，答对 {right} 题，得分率 {percent}%。", "{right} of {count} right, {percent}% of the marks."
    ),
}
