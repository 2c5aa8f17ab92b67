"""What the command line reports instead of a traceback."""

from scantling import InputError


class FileError(InputError):
    """A file cannot be read or written, or does not hold what was asked for. The message names the cause."""
