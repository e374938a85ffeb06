"""The speed figures of one machine. Each module measures some parts of its page."""
