title: Lorenz system
equations: {x: sigma*(y - x), y: x*(rho - z) - y, z: x*y - beta*z}
parameters: {sigma: 10, rho: 28, beta: 2.6666666666666665}
start: {x: 1, y: 1, z: 1}
