"""Sources propose candidates, and scorers add evidence for or against them."""
