"""Proof nets and natural deductions."""
