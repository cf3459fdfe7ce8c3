"""The evaluator: scores a roster exactly, and says in words what each breach is.

evaluate.py  the amount and penalty of every case, in integers and fractions
measuring.py the value of each measure, by person
messages.py  the people, days and limit that each breach is reported with
"""
