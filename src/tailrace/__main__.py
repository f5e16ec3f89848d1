"""Lets `python -m tailrace` run the command."""

from tailrace.cli.main import main

if __name__ == "__main__":
    main()
