"""Sheets for papers.json, which release 13ebf4a exported. They are model-written."""

import csv
import io
from pathlib import Path

import xlsxwriter

PAPERS = Path(__file__).with_name("papers.json")
HEAD = ["学号", "姓名", "卷号", "1", "2", "3", "4", "5"]
RIGHT = ["011223", "10", "3/4", "AC", "错"]
ROW = ["007", "甲", "1", *RIGHT]


def as_csv(*rows, encoding="utf-8", between=","):
    csv.writer(text := io.StringIO(), delimiter=between).writerows(rows)
    Path("class.csv").write_bytes(text.getvalue().encode(encoding))
    return "class.csv"


def as_xlsx(*rows, sheets=1):
    with xlsxwriter.Workbook("class.xlsx", {"default_date_format": "m/d", "strings_to_formulas": False}) as book:
        for _ in range(sheets):
            sheet = book.add_worksheet()
            for k, row in enumerate(rows):
                sheet.write_row(k, 0, row)
    return "class.xlsx"
