"""What a proof net stands for: a natural deduction, its phrases, and its lambda term."""
