S She walk to the park on Monday .
A 1 2|||X|||walks|||REQUIRED|||-NONE-|||0

S She walk to the park in summer .
A 1 2|||X|||walks|||REQUIRED|||-NONE-|||0

S She depends of the bus every day .
A 2 3|||X|||on|||REQUIRED|||-NONE-|||0

S She depends of the bus on Monday .
A 2 3|||X|||on|||REQUIRED|||-NONE-|||0

S She depends of the bus now .
A 2 3|||X|||on|||REQUIRED|||-NONE-|||0

S She has small dog every day .
A 2 2|||X|||a|||REQUIRED|||-NONE-|||0

S She has small dog in summer .
A 2 2|||X|||a|||REQUIRED|||-NONE-|||0

S She has small dog now .
A 2 2|||X|||a|||REQUIRED|||-NONE-|||0

S She reads two book on Monday .
A 3 4|||X|||books|||REQUIRED|||-NONE-|||0

S She reads two book in summer .
A 3 4|||X|||books|||REQUIRED|||-NONE-|||0

S She sings in the garden every day .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S She sings in the garden on Monday .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S She sings in the garden now .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S He walk to the park every day .
A 1 2|||X|||walks|||REQUIRED|||-NONE-|||0

S He walk to the park in summer .
A 1 2|||X|||walks|||REQUIRED|||-NONE-|||0

S He walk to the park now .
A 1 2|||X|||walks|||REQUIRED|||-NONE-|||0

S He depends of the bus on Monday .
A 2 3|||X|||on|||REQUIRED|||-NONE-|||0

S He depends of the bus in summer .
A 2 3|||X|||on|||REQUIRED|||-NONE-|||0

S He has small dog every day .
A 2 2|||X|||a|||REQUIRED|||-NONE-|||0

S He has small dog on Monday .
A 2 2|||X|||a|||REQUIRED|||-NONE-|||0

S He has small dog now .
A 2 2|||X|||a|||REQUIRED|||-NONE-|||0

S He reads two book every day .
A 3 4|||X|||books|||REQUIRED|||-NONE-|||0

S He reads two book in summer .
A 3 4|||X|||books|||REQUIRED|||-NONE-|||0

S He reads two book now .
A 3 4|||X|||books|||REQUIRED|||-NONE-|||0

S He sings in the garden on Monday .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S He sings in the garden in summer .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S My sister walk to the park every day .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S My sister walk to the park on Monday .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S My sister walk to the park now .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S My sister depends of the bus every day .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S My sister depends of the bus in summer .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S My sister depends of the bus now .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S My sister has small dog on Monday .
A 3 3|||X|||a|||REQUIRED|||-NONE-|||0

S My sister has small dog in summer .
A 3 3|||X|||a|||REQUIRED|||-NONE-|||0

S My sister reads two book every day .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S My sister reads two book on Monday .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S My sister reads two book now .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S My sister sings in the garden every day .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S My sister sings in the garden in summer .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S My sister sings in the garden now .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Our teacher walk to the park on Monday .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S Our teacher walk to the park in summer .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S Our teacher depends of the bus every day .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S Our teacher depends of the bus on Monday .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S Our teacher depends of the bus now .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S Our teacher has small dog every day .
A 3 3|||X|||a|||REQUIRED|||-NONE-|||0

S Our teacher has small dog in summer .
A 3 3|||X|||a|||REQUIRED|||-NONE-|||0

S Our teacher has small dog now .
A 3 3|||X|||a|||REQUIRED|||-NONE-|||0

S Our teacher reads two book on Monday .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S Our teacher reads two book in summer .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S Our teacher sings in the garden every day .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Our teacher sings in the garden on Monday .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Our teacher sings in the garden now .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The driver walk to the park every day .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S The driver walk to the park in summer .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S The driver walk to the park now .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S The driver depends of the bus on Monday .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S The driver depends of the bus in summer .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S The driver has small dog every day .
A 3 3|||X|||a|||REQUIRED|||-NONE-|||0

S The driver has small dog on Monday .
A 3 3|||X|||a|||REQUIRED|||-NONE-|||0

S The driver has small dog now .
A 3 3|||X|||a|||REQUIRED|||-NONE-|||0

S The driver reads two book every day .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S The driver reads two book in summer .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S The driver reads two book now .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S The driver sings in the garden on Monday .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The driver sings in the garden in summer .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S A friend walk to the park every day .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S A friend walk to the park on Monday .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S A friend walk to the park now .
A 2 3|||X|||walks|||REQUIRED|||-NONE-|||0

S A friend depends of the bus every day .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S A friend depends of the bus in summer .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S A friend depends of the bus now .
A 3 4|||X|||on|||REQUIRED|||-NONE-|||0

S A friend has small dog on Monday .
A 3 3|||X|||a|||REQUIRED|||-NONE-|||0

S A friend has small dog in summer .
A 3 3|||X|||a|||REQUIRED|||-NONE-|||0

S A friend reads two book every day .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S A friend reads two book on Monday .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S A friend reads two book now .
A 4 5|||X|||books|||REQUIRED|||-NONE-|||0

S A friend sings in the garden every day .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S A friend sings in the garden in summer .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S A friend sings in the garden now .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

