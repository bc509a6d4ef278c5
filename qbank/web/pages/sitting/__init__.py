"""The teacher's side of a sitting: opening it, slips, invigilating and challenges."""
