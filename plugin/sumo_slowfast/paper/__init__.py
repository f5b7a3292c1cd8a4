"""The paper's figures, and the experiments that test its claims."""
