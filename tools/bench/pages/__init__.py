"""Simulated twelve-lead pages: against real ones, as `interpret` reads them, and their speed."""
