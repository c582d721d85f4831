"""The methods of Romary and Desassis, one step a file. `lasso_em.py` puts the steps in order."""
