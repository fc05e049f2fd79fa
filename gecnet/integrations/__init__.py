"""gecnet inside other libraries."""
