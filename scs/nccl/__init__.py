"""The NCCL commands, rewritten into STAIRS commands."""
