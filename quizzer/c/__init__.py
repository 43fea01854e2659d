"""A checked interpreter for the C and C++ of the strings chapter.

`source` makes a tree of the text, `program` finds its types and functions, `statements` and `expressions` turn a
function into Python closures, and these work on `memory` inside a `machine`. Nothing here opens a file or a process.
"""
