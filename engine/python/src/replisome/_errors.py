"""What the package raises and warns of."""


class BadInput(ValueError):
    """A keyword, a file or a folder is wrong. The message gives the cause and the way out."""

    __module__ = "replisome"


class Failure(RuntimeError):
    """The work failed for another reason, such as a full disk, too little memory or no Java."""

    __module__ = "replisome"


class Notice(UserWarning):
    """A remark that does not stop the work, such as that a mean is still drifting."""

    __module__ = "replisome"
