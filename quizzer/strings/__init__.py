"""The chapter's algorithms as 严蔚敏's 数据结构 gives them. Positions start at 1 throughout."""
