"""What a candidate sees: signing in, the exam page, results and progress."""
