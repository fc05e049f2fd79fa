"""One command that tries correcting and training on a device. See docs/device-check.md."""
