"""The paper's claims, put to the test with SUMO's vehicles. One module for each experiment."""
