# A cycle at rho = 114, in a window about 0.1 wide.
equations: {x: sigma*(y - x), y: x*(rho - z) - y, z: x*y - 8/3*z}
parameters: {sigma: 10, rho: 28}
start: {x: 1, y: 1, z: 1}
