"""Every guess that we make about a table, in the order of reading it.

`dialect` finds the encoding and the separator, `header` the names and the first row, and `columns`
the coordinates. `rows` sorts data from notes and totals, and refuses two tables that pass for one.
`cells` serves them all.

A guess that could give a wrong map is always said aloud, and a doubtful one is a refusal.
"""
