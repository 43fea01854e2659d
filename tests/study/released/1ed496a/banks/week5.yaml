version: 1
title: week5
questions:
- id: q3dc8d1a8b4
  kind: choice
  prompt: '空串的长度是（ ）。'
  options:
  - '0'
  - '1'
  - '2'
  - 不确定
  answer: A
  tags:
  - 选择题

- id: q5a824e8031
  kind: true-false
  prompt: '空格串就是空串。'
  answer: false
  tags:
  - 判断题

- id: qcf5afe919e
  kind: blank
  prompt: '串的两种基本存储结构是____和____。'
  blanks:
  - 顺序
  - 链式
  tags:
  - 填空题
