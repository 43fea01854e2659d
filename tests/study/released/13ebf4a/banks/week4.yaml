version: 1
title: 第 4 章
questions:
  - {kind: choice, prompt: "In KMP, i moves", options: [back by one, never back], answer: B}
  - {id: blank-string, kind: true-false, prompt: 空格串是空串。, answer: 错}
  - {kind: next, pattern: abaabc}
  - {kind: blank, prompt: KMP takes ____., answer: [O(m+n), O(n+m)]}
