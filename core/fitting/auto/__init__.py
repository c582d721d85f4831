"""The fitter of the method `auto`. It takes any list of components, and knows no ability."""
