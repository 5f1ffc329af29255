"""What instructors do: editing levels, packs, results, worksheets and exports."""
