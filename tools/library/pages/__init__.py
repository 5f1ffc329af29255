"""Choosing the library's twelve-lead pages from PTB-XL, and writing `assets/patients.csv`."""
