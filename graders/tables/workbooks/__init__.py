"""Reading xlsx, xls and ods workbooks as their cells show."""
