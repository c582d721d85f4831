"""What a job runs with: cores, memory, BLAS and optional packages. It knows nothing of kriging."""
