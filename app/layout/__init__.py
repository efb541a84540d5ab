"""The tables in which people fill a request in. The workbook, the flat CSV and the web form are all made from them."""
