<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category"><category><text>$course$/top/Data Structures: Strings/Seed 1, medium, base 1 (a11c81c4)</text></category></question>
<question type="cloze">
<name><text>1 next array</text></name>
<questiontext format="html"><text>&lt;p&gt;&lt;span class="nolink"&gt;Write the next array of the pattern T = 'aab'.&lt;/span&gt;&lt;/p&gt;&lt;p class="note"&gt;&lt;span class="nolink"&gt;Positions start at 1, and next[1] = 0.&lt;/span&gt;&lt;/p&gt;&lt;table class="grid" style="border-collapse:collapse;margin:.5em 0;text-align:center;font-family:monospace" cellpadding="4"&gt;&lt;tr class="ruler" style="opacity:.75"&gt;&lt;th&gt;j&lt;/th&gt;&lt;td&gt;1&lt;/td&gt;&lt;td&gt;2&lt;/td&gt;&lt;td&gt;3&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;th&gt;&lt;span class="nolink"&gt;T[j]&lt;/span&gt;&lt;/th&gt;&lt;td&gt;a&lt;/td&gt;&lt;td&gt;a&lt;/td&gt;&lt;td&gt;b&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;th&gt;next&lt;/th&gt;&lt;td class="blank"&gt;{1:SAC:=0~=０~%0%--}&lt;/td&gt;&lt;td class="blank"&gt;{1:SAC:=1~=１~%0%--}&lt;/td&gt;&lt;td class="blank"&gt;{1:SAC:=2~=２~%0%--}&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;</text></questiontext>
<generalfeedback format="html"><text>&lt;p&gt;&lt;span class="nolink"&gt;By borders: for each j, find the longest proper prefix of what stands before j that is also its suffix. next[j] is that border's length plus 1. That is the partial-match (PM) row shifted right, with -1 entering, plus 1.&lt;/span&gt;&lt;/p&gt;&lt;table class="table" style="border-collapse:collapse;margin:.5em 0" border="1" cellpadding="4"&gt;&lt;tr&gt;&lt;th&gt;j&lt;/th&gt;&lt;th&gt;&lt;span class="nolink"&gt;before j&lt;/span&gt;&lt;/th&gt;&lt;th&gt;prefixes&lt;/th&gt;&lt;th&gt;suffixes&lt;/th&gt;&lt;th&gt;&lt;span class="nolink"&gt;longest border&lt;/span&gt;&lt;/th&gt;&lt;th&gt;&lt;span class="nolink"&gt;next[j]&lt;/span&gt;&lt;/th&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;2&lt;/td&gt;&lt;td&gt;a&lt;/td&gt;&lt;td&gt;-&lt;/td&gt;&lt;td&gt;-&lt;/td&gt;&lt;td&gt;-&lt;/td&gt;&lt;td&gt;&lt;span class="nolink"&gt;0+1=1&lt;/span&gt;&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;3&lt;/td&gt;&lt;td&gt;aa&lt;/td&gt;&lt;td&gt;a&lt;/td&gt;&lt;td&gt;a&lt;/td&gt;&lt;td&gt;a&lt;/td&gt;&lt;td&gt;&lt;span class="nolink"&gt;1+1=2&lt;/span&gt;&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;&lt;table class="grid" style="border-collapse:collapse;margin:.5em 0;text-align:center;font-family:monospace" cellpadding="4"&gt;&lt;tr class="ruler" style="opacity:.75"&gt;&lt;th&gt;j&lt;/th&gt;&lt;td&gt;1&lt;/td&gt;&lt;td&gt;2&lt;/td&gt;&lt;td&gt;3&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;th&gt;&lt;span class="nolink"&gt;T[j]&lt;/span&gt;&lt;/th&gt;&lt;td&gt;a&lt;/td&gt;&lt;td&gt;a&lt;/td&gt;&lt;td&gt;b&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;th&gt;PM&lt;/th&gt;&lt;td&gt;0&lt;/td&gt;&lt;td&gt;1&lt;/td&gt;&lt;td&gt;0&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;th&gt;shifted&lt;/th&gt;&lt;td&gt;-1&lt;/td&gt;&lt;td&gt;0&lt;/td&gt;&lt;td&gt;1&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;th&gt;next&lt;/th&gt;&lt;td&gt;0&lt;/td&gt;&lt;td&gt;1&lt;/td&gt;&lt;td&gt;2&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;&lt;p class="answer"&gt;&lt;strong&gt;&lt;span class="nolink"&gt;Answer: 0 1 2&lt;/span&gt;&lt;/strong&gt;&lt;/p&gt;</text></generalfeedback>
<defaultgrade>2</defaultgrade>
<tags><tag><text>next</text></tag></tags>
</question>
<question type="multichoice">
<name><text>2 counting substrings</text></name>
<questiontext format="html"><text>&lt;p&gt;&lt;span class="nolink"&gt;For S = 'ab', count the substrings, with the empty string and S itself.&lt;/span&gt;&lt;/p&gt;&lt;table class="grid" style="border-collapse:collapse;margin:.5em 0;text-align:center;font-family:monospace" cellpadding="4"&gt;&lt;tr class="ruler" style="opacity:.75"&gt;&lt;th&gt;&lt;/th&gt;&lt;td&gt;1&lt;/td&gt;&lt;td&gt;2&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;th&gt;S&lt;/th&gt;&lt;td&gt;a&lt;/td&gt;&lt;td&gt;b&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;</text></questiontext>
<generalfeedback format="html"><text>&lt;p&gt;&lt;span class="nolink"&gt;There are n - k + 1 substrings of length k, so by position the non-empty ones, with S itself, number n(n+1)/2 = 2 * 3 / 2 = 3.&lt;/span&gt;&lt;/p&gt;&lt;p&gt;&lt;span class="nolink"&gt;With the empty string: 4.&lt;/span&gt;&lt;/p&gt;&lt;p class="answer"&gt;&lt;strong&gt;&lt;span class="nolink"&gt;Answer: B. 4&lt;/span&gt;&lt;/strong&gt;&lt;/p&gt;</text></generalfeedback>
<defaultgrade>2</defaultgrade>
<single>true</single>
<shuffleanswers>false</shuffleanswers>
<answernumbering>ABCD</answernumbering>
<answer fraction="0" format="html"><text>3</text><feedback format="html"><text>&lt;span class="nolink"&gt;This may be: the empty string miscounted. The empty string is a substring of every string, and counts here. (Or: the whole string miscounted, single characters only, subsequences counted.)&lt;/span&gt;</text></feedback></answer>
<answer fraction="100" format="html"><text>4</text><feedback format="html"><text></text></feedback></answer>
<tags><tag><text>substrings</text></tag></tags>
</question>
<question type="truefalse">
<name><text>3 1＜2</text></name>
<questiontext format="html"><text>&lt;p&gt;&lt;span class="nolink"&gt;1&amp;lt;2&lt;/span&gt;&lt;/p&gt;&lt;p class="note"&gt;&lt;span class="nolink"&gt;True or false?&lt;/span&gt;&lt;/p&gt;</text></questiontext>
<generalfeedback format="html"><text>&lt;p class="answer"&gt;&lt;strong&gt;&lt;span class="nolink"&gt;Answer: true&lt;/span&gt;&lt;/strong&gt;&lt;/p&gt;</text></generalfeedback>
<defaultgrade>2</defaultgrade>
<answer fraction="100" format="moodle_auto_format"><text>true</text><feedback format="html"><text></text></feedback></answer>
<answer fraction="0" format="moodle_auto_format"><text>false</text><feedback format="html"><text></text></feedback></answer>
<tags><tag><text>true-false</text></tag></tags>
</question>
<question type="shortanswer">
<name><text>4 ____</text></name>
<questiontext format="html"><text>&lt;p&gt;____&lt;/p&gt;&lt;p class="note"&gt;&lt;span class="nolink"&gt;Type what belongs in the blank.&lt;/span&gt;&lt;/p&gt;</text></questiontext>
<generalfeedback format="html"><text>&lt;p class="answer"&gt;&lt;strong&gt;&lt;span class="nolink"&gt;Answer: a*&lt;/span&gt;&lt;/strong&gt;&lt;/p&gt;</text></generalfeedback>
<defaultgrade>2</defaultgrade>
<usecase>1</usecase>
<answer fraction="100" format="moodle_auto_format"><text>a\*</text><feedback format="html"><text></text></feedback></answer>
<answer fraction="100" format="moodle_auto_format"><text>ａ＊</text><feedback format="html"><text></text></feedback></answer>
<tags><tag><text>blank</text></tag></tags>
</question>
</quiz>
