from gecnet.knowledge.token_context import TokenContext as TokenContext
