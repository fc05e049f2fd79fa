"""Error case frames (Nagata et al. 2014): mining them and matching them on a parse."""
