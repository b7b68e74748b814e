"""The `emd-trainer` command: it only translates between the terminal and the rest."""
