"""Files in and out. Nothing here knows what a question is.

In: `source` gives a file's bytes, its `file_types` and its `decoding`; `text`, `word` and `sheets` make `lines` or rows.
Out: `blocks` and a page's other `pieces` become fixed-width text in `layout` or HTML in `markup`; `workbook` writes xlsx.
"""
