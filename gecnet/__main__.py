from gecnet.cli.main import main

main()
