"""What is peculiar to Super Build/SS7: its CSV blocks and its printed report."""
