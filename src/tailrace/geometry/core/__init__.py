"""What every part is made with: sound solids, their triangles, and bought hardware."""
