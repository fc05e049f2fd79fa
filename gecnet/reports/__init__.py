"""The output formats of `gecnet correct`."""
