"""What is printed. `booklets` lays the papers and their keys out, and each format sets them."""
